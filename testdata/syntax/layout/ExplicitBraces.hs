-- Between explicit braces, indentation means nothing.
module ExplicitBraces where { ;
      import Data.Char
; data Pair = Pair {
left :: Char }
; class Named a where name :: a -> String
; shout s = let { up = toUpper
;; marks = "!" ; } in
map up s ++ marks
; pick b = case b of True -> 'y'
                     False -> 'n' }
