module Control.Category (
  (<<<),
  (>>>),
  Category ((.), id),
  ) where
type Category :: forall {k}. (k -> k -> *) -> Constraint; class Category (cat :: k -> k -> *) where {id :: forall (a :: k). cat a a; (.) :: forall (b :: k) (c :: k) (a :: k). cat b c -> cat a b -> cat a c}; infixr 9 .	-- Category id .
(<<<) :: forall {k} (cat :: k -> k -> *) (b :: k) (c :: k) (a :: k). Category cat => cat b c -> cat a b -> cat a c; infixr 1 <<<
(>>>) :: forall {k} (cat :: k -> k -> *) (a :: k) (b :: k) (c :: k). Category cat => cat a b -> cat b c -> cat a c; infixr 1 >>>
instance Category (->)	--; Category _
instance forall k. Category @k ((Data.Type.Equality.:~:) @k)	--; Category :~:
instance forall k. Category @k ((Data.Type.Equality.:~~:) @k @k)	--; Category :~~:
instance forall k. Category @k (Data.Type.Coercion.Coercion @k)	--; Category Coercion
