module Control.Arrow (
  (<<^),
  (>>^),
  (^<<),
  (^>>),
  leftApp,
  returnA,
  (Control.Category.<<<),
  (Control.Category.>>>),
  Arrow ((&&&), (***), arr, first, second),
  ArrowApply (app),
  ArrowChoice ((+++), left, right, (|||)),
  ArrowLoop (loop),
  ArrowMonad (ArrowMonad),
  ArrowPlus ((<+>)),
  ArrowZero (zeroArrow),
  Kleisli (Kleisli, runKleisli),
  ) where
class Control.Category.Category a => Arrow (a :: * -> * -> *) where {arr :: forall b c. (b -> c) -> a b c; first :: forall b c d. a b c -> a (b, d) (c, d); second :: forall b c d. a b c -> a (d, b) (d, c); (***) :: forall b c b' c'. a b c -> a b' c' -> a (b, b') (c, c'); (&&&) :: forall b c c'. a b c -> a b c' -> a b (c, c')}; infixr 3 ***; infixr 3 &&&	-- Arrow arr first second *** &&&
class Arrow a => ArrowApply (a :: * -> * -> *) where {app :: forall b c. a (a b c, b) c}	-- ArrowApply app
class Arrow a => ArrowChoice (a :: * -> * -> *) where {left :: forall b c d. a b c -> a (Either b d) (Either c d); right :: forall b c d. a b c -> a (Either d b) (Either d c); (+++) :: forall b c b' c'. a b c -> a b' c' -> a (Either b b') (Either c c'); (|||) :: forall b d c. a b d -> a c d -> a (Either b c) d}; infixr 2 +++; infixr 2 |||	-- ArrowChoice left right +++ |||
class Arrow a => ArrowLoop (a :: * -> * -> *) where {loop :: forall b d c. a (b, d) (c, d) -> a b c}	-- ArrowLoop loop
type role ArrowMonad representational nominal; newtype ArrowMonad (a :: * -> * -> *) b = ArrowMonad (a () b)	-- ArrowMonad ArrowMonad
class ArrowZero a => ArrowPlus (a :: * -> * -> *) where {(<+>) :: forall b c. a b c -> a b c -> a b c}; infixr 5 <+>	-- ArrowPlus <+>
class Arrow a => ArrowZero (a :: * -> * -> *) where {zeroArrow :: forall b c. a b c}	-- ArrowZero zeroArrow
type role Kleisli representational representational nominal; newtype Kleisli (m :: * -> *) a b = Kleisli {runKleisli :: a -> m b}	-- Kleisli Kleisli runKleisli
(<<^) :: forall (a :: * -> * -> *) c d b. Arrow a => a c d -> (b -> c) -> a b d; infixr 1 <<^
(>>^) :: forall (a :: * -> * -> *) b c d. Arrow a => a b c -> (c -> d) -> a b d; infixr 1 >>^
(^<<) :: forall (a :: * -> * -> *) c d b. Arrow a => (c -> d) -> a b c -> a b d; infixr 1 ^<<
(^>>) :: forall (a :: * -> * -> *) b c d. Arrow a => (b -> c) -> a c d -> a b d; infixr 1 ^>>
leftApp :: forall (a :: * -> * -> *) b c d. ArrowApply a => a b c -> a (Either b d) (Either c d)
returnA :: forall (a :: * -> * -> *) b. Arrow a => a b b
instance forall (a :: * -> * -> *). ArrowPlus a => GHC.Base.Alternative (ArrowMonad a)	--; Alternative ArrowMonad
instance forall (m :: * -> *) a. GHC.Base.Alternative m => GHC.Base.Alternative (Kleisli m a)	--; Alternative Kleisli
instance forall (a :: * -> * -> *). Arrow a => Applicative (ArrowMonad a)	--; Applicative ArrowMonad
instance forall (m :: * -> *) a. Applicative m => Applicative (Kleisli m a)	--; Applicative Kleisli
instance ArrowApply (->)	--; ArrowApply _
instance forall (m :: * -> *). Monad m => ArrowApply (Kleisli m)	--; ArrowApply Kleisli
instance ArrowChoice (->)	--; ArrowChoice _
instance forall (m :: * -> *). Monad m => ArrowChoice (Kleisli m)	--; ArrowChoice Kleisli
instance Arrow (->)	--; Arrow _
instance forall (m :: * -> *). Monad m => Arrow (Kleisli m)	--; Arrow Kleisli
instance ArrowLoop (->)	--; ArrowLoop _
instance forall (m :: * -> *). Control.Monad.Fix.MonadFix m => ArrowLoop (Kleisli m)	--; ArrowLoop Kleisli
instance forall (m :: * -> *). GHC.Base.MonadPlus m => ArrowPlus (Kleisli m)	--; ArrowPlus Kleisli
instance forall (m :: * -> *). GHC.Base.MonadPlus m => ArrowZero (Kleisli m)	--; ArrowZero Kleisli
instance forall (m :: * -> *). Monad m => Control.Category.Category (Kleisli m)	--; Category Kleisli
instance forall (a :: * -> * -> *). Arrow a => Functor (ArrowMonad a)	--; Functor ArrowMonad
instance forall (m :: * -> *) a. Functor m => Functor (Kleisli m a)	--; Functor Kleisli
instance forall (m :: * -> *) a. GHC.Generics.Generic1 (Kleisli m a)	--; Generic1 Kleisli
instance forall (m :: * -> *) a b. GHC.Generics.Generic (Kleisli m a b)	--; Generic Kleisli
instance forall (a :: * -> * -> *). ArrowApply a => Monad (ArrowMonad a)	--; Monad ArrowMonad
instance forall (m :: * -> *) a. Monad m => Monad (Kleisli m a)	--; Monad Kleisli
instance forall (a :: * -> * -> *). (ArrowApply a, ArrowPlus a) => GHC.Base.MonadPlus (ArrowMonad a)	--; MonadPlus ArrowMonad
instance forall (m :: * -> *) a. GHC.Base.MonadPlus m => GHC.Base.MonadPlus (Kleisli m a)	--; MonadPlus Kleisli
type instance forall (m :: * -> *) a b. GHC.Generics.Rep (Kleisli m a b) = GHC.Generics.D1 ('GHC.Generics.MetaData "Kleisli" "Control.Arrow" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Kleisli" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "runKleisli") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (a -> m b))))	--; Rep Kleisli
type instance forall (m :: * -> *) a. GHC.Generics.Rep1 (Kleisli m a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Kleisli" "Control.Arrow" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Kleisli" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "runKleisli") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) ((GHC.Generics.:.:) ((->) a) (GHC.Generics.Rec1 m))))	--; Rep1 Kleisli
