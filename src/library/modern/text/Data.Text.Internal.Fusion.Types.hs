module Data.Text.Internal.Fusion.Types (
  empty,
  CC (CC),
  PairS ((:*:)),
  RS (RS0, RS1, RS2, RS3),
  Scan (Scan1, Scan2),
  Step (Done, Skip, Yield),
  Stream (Stream),
  ) where
type role CC representational; data CC s = CC !s !Char !Char	-- CC CC
type role PairS representational representational; data PairS a b = (:*:) !a !b; infixl 2 :*:	-- PairS :*:
type role RS representational; data RS s = RS0 !s | RS1 !s !GHC.Word.Word8 | RS2 !s !GHC.Word.Word8 !GHC.Word.Word8 | RS3 !s !GHC.Word.Word8 !GHC.Word.Word8 !GHC.Word.Word8	-- RS RS0 RS1 RS2 RS3
type role Scan representational; data Scan s = Scan1 !Char !s | Scan2 !Char !s	-- Scan Scan1 Scan2
type role Step representational representational; data Step s a = Done | Skip !s | Yield !a !s	-- Step Done Skip Yield
type role Stream representational; data Stream a = forall s. Stream (s -> Step s a) !s !Data.Text.Internal.Fusion.Size.Size	-- Stream Stream
empty :: forall a. Stream a
instance forall a. Eq a => Eq (Stream a)	--; Eq Stream
instance forall a. Ord a => Ord (Stream a)	--; Ord Stream
