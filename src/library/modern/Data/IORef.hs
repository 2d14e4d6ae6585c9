-- Mutable references in IO.
module Data.IORef
  ( IORef,
    atomicModifyIORef, atomicModifyIORef', atomicWriteIORef, mkWeakIORef, modifyIORef, modifyIORef',
    newIORef, readIORef, writeIORef
  ) where

import Prelude.Core

data IORef a
data Weak v

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicWriteIORef, writeIORef :: IORef a -> a -> IO ()
mkWeakIORef :: IORef a -> IO () -> IO (Weak (IORef a))
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a

instance Eq (IORef a)
