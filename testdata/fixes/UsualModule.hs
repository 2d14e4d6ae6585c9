-- args: --dialect modern
byte :: Word8
byte = 1

counter = newIORef 'x'
table = M.fromList [(True, 'x')]
packed = BS.pack [byte]
ordered = sortOn negate [3, 1]
quietly = when False (putStrLn "never")
