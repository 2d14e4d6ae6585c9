module Text.Parsec.Perm (
  (<$$>),
  (<$?>),
  (<|?>),
  (<||>),
  permute,
  PermParser,
  StreamPermParser,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
type PermParser tok st a = StreamPermParser String st a	-- PermParser
type role StreamBranch representational representational representational; data StreamBranch s st a = forall b. Branch (StreamPermParser s st (b -> a)) (Text.Parsec.Prim.Parsec s st b)	-- StreamBranch Branch
type role StreamPermParser representational representational representational; data StreamPermParser s st a = Perm (Maybe a) [StreamBranch s st a]	-- StreamPermParser Perm
(<$$>) :: forall s tok a b st. Text.Parsec.Prim.Stream s Data.Functor.Identity.Identity tok => (a -> b) -> Text.Parsec.Prim.Parsec s st a -> StreamPermParser s st b; infixl 2 <$$>
(<$?>) :: forall s tok a b st. Text.Parsec.Prim.Stream s Data.Functor.Identity.Identity tok => (a -> b) -> (a, Text.Parsec.Prim.Parsec s st a) -> StreamPermParser s st b; infixl 2 <$?>
(<|?>) :: forall s tok st a b. Text.Parsec.Prim.Stream s Data.Functor.Identity.Identity tok => StreamPermParser s st (a -> b) -> (a, Text.Parsec.Prim.Parsec s st a) -> StreamPermParser s st b; infixl 1 <|?>
(<||>) :: forall s tok st a b. Text.Parsec.Prim.Stream s Data.Functor.Identity.Identity tok => StreamPermParser s st (a -> b) -> Text.Parsec.Prim.Parsec s st a -> StreamPermParser s st b; infixl 1 <||>
permute :: forall s tok st a. Text.Parsec.Prim.Stream s Data.Functor.Identity.Identity tok => StreamPermParser s st a -> Text.Parsec.Prim.Parsec s st a
