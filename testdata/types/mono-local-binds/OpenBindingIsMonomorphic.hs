{-# LANGUAGE MonoLocalBinds #-}
closed () = let same y = y in (same 'a', same True)
open x = let tag y = (x, y) in (tag 'a', tag True)
