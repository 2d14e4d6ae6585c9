module CommentsAndNames where

{- Comments {- nest -}, and hide -- and " -}
a --> b = not a || b -- two dashes inside an operator start no comment
----- more dashes do
{-# INLINE x' #-}
x' = True --> {--} False

-- These words are special only in some places.
as = 'a'
hiding qualified = qualified
foreign forall = forall
identity :: forall -> forall
identity _x = _x

composed = Prelude.not Prelude.. not.not
