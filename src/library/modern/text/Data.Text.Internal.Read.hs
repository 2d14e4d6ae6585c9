module Data.Text.Internal.Read (
  digitToInt,
  hexDigitToInt,
  perhaps,
  IParser (P, runP),
  IReader,
  T (T),
  ) where
type role IParser representational representational; newtype IParser t a = P {runP :: IReader t a}	-- IParser P runP
type IReader t a = t -> Either String (a, t)	-- IReader
data T = T !Integer !Int	-- T T
digitToInt :: Char -> Int
hexDigitToInt :: Char -> Int
perhaps :: forall a t. a -> IParser t a -> IParser t a
instance forall t. Applicative (IParser t)	--; Applicative IParser
instance forall t. Functor (IParser t)	--; Functor IParser
instance forall t. Monad (IParser t)	--; Monad IParser
