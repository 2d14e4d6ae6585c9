module GHC.Desugar (
  (>>>),
  toAnnotationWrapper,
  AnnotationWrapper (AnnotationWrapper),
  ) where
data AnnotationWrapper = forall a. Data.Data.Data a => AnnotationWrapper a	-- AnnotationWrapper AnnotationWrapper
(>>>) :: forall (arr :: * -> * -> *) a b c. Control.Arrow.Arrow arr => arr a b -> arr b c -> arr a c
toAnnotationWrapper :: forall a. Data.Data.Data a => a -> AnnotationWrapper
