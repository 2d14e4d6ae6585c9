module Text.Read.Lex (
  expect,
  hsLex,
  isSymbolChar,
  lex,
  lexChar,
  numberToFixed,
  numberToInteger,
  numberToRangedRational,
  numberToRational,
  readDecP,
  readHexP,
  readIntP,
  readOctP,
  Lexeme (Char, EOF, Ident, Number, Punc, String, Symbol),
  Number,
  ) where
type Base = Int	-- Base
type Digits = [Int]	-- Digits
data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF	-- Lexeme Char String Punc Ident Symbol Number EOF
data Number = MkNumber Int Digits | MkDecimal Digits (Maybe Digits) (Maybe Integer)	-- Number MkNumber MkDecimal
expect :: Lexeme -> Text.ParserCombinators.ReadP.ReadP ()
hsLex :: Text.ParserCombinators.ReadP.ReadP String
isSymbolChar :: Char -> Bool
lex :: Text.ParserCombinators.ReadP.ReadP Lexeme
lexChar :: Text.ParserCombinators.ReadP.ReadP Char
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToInteger :: Number -> Maybe Integer
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRational :: Number -> Rational
readDecP :: forall a. (Eq a, Num a) => Text.ParserCombinators.ReadP.ReadP a
readHexP :: forall a. (Eq a, Num a) => Text.ParserCombinators.ReadP.ReadP a
readIntP :: forall a. Num a => a -> (Char -> Bool) -> (Char -> Int) -> Text.ParserCombinators.ReadP.ReadP a
readOctP :: forall a. (Eq a, Num a) => Text.ParserCombinators.ReadP.ReadP a
instance Eq Lexeme	--; Eq Lexeme
instance Eq Number	--; Eq Number
instance Show Lexeme	--; Show Lexeme
instance Show Number	--; Show Number
