module Data.STRef.Strict (
  Data.STRef.modifySTRef,
  Data.STRef.modifySTRef',
  GHC.STRef.newSTRef,
  GHC.STRef.readSTRef,
  GHC.STRef.writeSTRef,
  GHC.STRef.STRef,
  ) where
