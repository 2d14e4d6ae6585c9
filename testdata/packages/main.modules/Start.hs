module Start where
begin = return ()
