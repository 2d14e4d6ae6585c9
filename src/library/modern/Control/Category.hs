-- Identity and composition, generalised.
module Control.Category (Category(..), (<<<), (>>>)) where

infixr 9 .
infixr 1 <<<, >>>

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
(>>>) :: Category cat => cat a b -> cat b c -> cat a c

instance Category (->)
