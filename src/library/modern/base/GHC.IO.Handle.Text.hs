module GHC.IO.Handle.Text (
  commitBuffer',
  hGetBuf,
  hGetBufNonBlocking,
  hGetBufSome,
  hGetChar,
  hGetContents,
  hGetContents',
  hGetLine,
  hPutBuf,
  hPutBufNonBlocking,
  hPutChar,
  hPutStr,
  hPutStrLn,
  hWaitForInput,
  memcpy,
  ) where
commitBuffer' :: GHC.IO.Buffer.RawCharBuffer -> Int -> Int -> Bool -> Bool -> GHC.IO.Handle.Types.Handle__ -> IO GHC.IO.Buffer.CharBuffer
hGetBuf :: forall a. GHC.IO.Handle.Types.Handle -> GHC.Ptr.Ptr a -> Int -> IO Int
hGetBufNonBlocking :: forall a. GHC.IO.Handle.Types.Handle -> GHC.Ptr.Ptr a -> Int -> IO Int
hGetBufSome :: forall a. GHC.IO.Handle.Types.Handle -> GHC.Ptr.Ptr a -> Int -> IO Int
hGetChar :: GHC.IO.Handle.Types.Handle -> IO Char
hGetContents :: GHC.IO.Handle.Types.Handle -> IO String
hGetContents' :: GHC.IO.Handle.Types.Handle -> IO String
hGetLine :: GHC.IO.Handle.Types.Handle -> IO String
hPutBuf :: forall a. GHC.IO.Handle.Types.Handle -> GHC.Ptr.Ptr a -> Int -> IO ()
hPutBufNonBlocking :: forall a. GHC.IO.Handle.Types.Handle -> GHC.Ptr.Ptr a -> Int -> IO Int
hPutChar :: GHC.IO.Handle.Types.Handle -> Char -> IO ()
hPutStr :: GHC.IO.Handle.Types.Handle -> String -> IO ()
hPutStrLn :: GHC.IO.Handle.Types.Handle -> String -> IO ()
hWaitForInput :: GHC.IO.Handle.Types.Handle -> Int -> IO Bool
memcpy :: forall a. GHC.Ptr.Ptr a -> GHC.Ptr.Ptr a -> Foreign.C.Types.CSize -> IO (GHC.Ptr.Ptr ())
