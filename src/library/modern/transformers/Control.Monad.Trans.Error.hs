module Control.Monad.Trans.Error (
  catchError,
  liftCallCC,
  liftListen,
  liftPass,
  mapErrorT,
  throwError,
  Error (noMsg, strMsg),
  ErrorList (listMsg),
  ErrorT (ErrorT, runErrorT),
  ) where
import Control.Monad.Trans.Error ()
class Error a where {noMsg :: a; strMsg :: String -> a}	-- Error noMsg strMsg
class ErrorList a where {listMsg :: String -> [a]}	-- ErrorList listMsg
type role ErrorT nominal representational nominal; newtype ErrorT e (m :: * -> *) a = ErrorT {runErrorT :: m (Either e a)}	-- ErrorT ErrorT runErrorT
catchError :: forall (m :: * -> *) e a. Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
liftCallCC :: forall (m :: * -> *) e a b. Control.Monad.Signatures.CallCC m (Either e a) (Either e b) -> Control.Monad.Signatures.CallCC (ErrorT e m) a b
liftListen :: forall (m :: * -> *) w e a. Monad m => Control.Monad.Signatures.Listen w m (Either e a) -> Control.Monad.Signatures.Listen w (ErrorT e m) a
liftPass :: forall (m :: * -> *) w e a. Monad m => Control.Monad.Signatures.Pass w m (Either e a) -> Control.Monad.Signatures.Pass w (ErrorT e m) a
mapErrorT :: forall (m :: * -> *) e a (n :: * -> *) e' b. (m (Either e a) -> n (Either e' b)) -> ErrorT e m a -> ErrorT e' n b
throwError :: forall (m :: * -> *) e a. Monad m => e -> ErrorT e m a
instance forall e. Error e => GHC.Base.Alternative (Either e)	--; orphan Alternative Either
instance forall (m :: * -> *) e. (Functor m, Monad m, Error e) => GHC.Base.Alternative (ErrorT e m)	--; Alternative ErrorT
instance forall (m :: * -> *) e. (Functor m, Monad m) => Applicative (ErrorT e m)	--; Applicative ErrorT
instance forall (m :: * -> *) e. Data.Functor.Contravariant.Contravariant m => Data.Functor.Contravariant.Contravariant (ErrorT e m)	--; Contravariant ErrorT
instance forall e (m :: * -> *). (Eq e, Data.Functor.Classes.Eq1 m) => Data.Functor.Classes.Eq1 (ErrorT e m)	--; Eq1 ErrorT
instance forall e (m :: * -> *) a. (Eq e, Data.Functor.Classes.Eq1 m, Eq a) => Eq (ErrorT e m a)	--; Eq ErrorT
instance Error GHC.IO.Exception.IOException	--; Error IOException
instance ErrorList Char	--; ErrorList Char
instance forall a. ErrorList a => Error [a]	--; Error _
instance forall (f :: * -> *) e. Foldable f => Foldable (ErrorT e f)	--; Foldable ErrorT
instance forall (m :: * -> *) e. Functor m => Functor (ErrorT e m)	--; Functor ErrorT
instance forall (m :: * -> *) e. (Monad m, Error e) => Monad (ErrorT e m)	--; Monad ErrorT
instance forall (m :: * -> *) e. (Monad m, Error e) => MonadFail (ErrorT e m)	--; MonadFail ErrorT
instance forall (m :: * -> *) e. (Control.Monad.Fix.MonadFix m, Error e) => Control.Monad.Fix.MonadFix (ErrorT e m)	--; MonadFix ErrorT
instance forall e (m :: * -> *). (Error e, Control.Monad.IO.Class.MonadIO m) => Control.Monad.IO.Class.MonadIO (ErrorT e m)	--; MonadIO ErrorT
instance forall e. Error e => GHC.Base.MonadPlus (Either e)	--; orphan MonadPlus Either
instance forall (m :: * -> *) e. (Monad m, Error e) => GHC.Base.MonadPlus (ErrorT e m)	--; MonadPlus ErrorT
instance forall e. Control.Monad.Trans.Class.MonadTrans (ErrorT e)	--; MonadTrans ErrorT
instance forall e (m :: * -> *). (Ord e, Data.Functor.Classes.Ord1 m) => Data.Functor.Classes.Ord1 (ErrorT e m)	--; Ord1 ErrorT
instance forall e (m :: * -> *) a. (Ord e, Data.Functor.Classes.Ord1 m, Ord a) => Ord (ErrorT e m a)	--; Ord ErrorT
instance forall e (m :: * -> *). (Read e, Data.Functor.Classes.Read1 m) => Data.Functor.Classes.Read1 (ErrorT e m)	--; Read1 ErrorT
instance forall e (m :: * -> *) a. (Read e, Data.Functor.Classes.Read1 m, Read a) => Read (ErrorT e m a)	--; Read ErrorT
instance forall e (m :: * -> *). (Show e, Data.Functor.Classes.Show1 m) => Data.Functor.Classes.Show1 (ErrorT e m)	--; Show1 ErrorT
instance forall e (m :: * -> *) a. (Show e, Data.Functor.Classes.Show1 m, Show a) => Show (ErrorT e m a)	--; Show ErrorT
instance forall (f :: * -> *) e. Traversable f => Traversable (ErrorT e f)	--; Traversable ErrorT
