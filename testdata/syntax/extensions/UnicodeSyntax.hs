{-# LANGUAGE UnicodeSyntax #-}
module UnicodeSyntax where

echo ∷ Show a ⇒ a → IO String
echo x = do { print x; line ← getLine; return line }
