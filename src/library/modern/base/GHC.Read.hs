module GHC.Read (
  choose,
  expectP,
  lex,
  lexDigits,
  lexLitChar,
  lexP,
  list,
  paren,
  parens,
  readField,
  readFieldHash,
  readListDefault,
  readListPrecDefault,
  readLitChar,
  readNumber,
  readParen,
  readSymField,
  Read (readList, readListPrec, readPrec, readsPrec),
  Text.ParserCombinators.ReadP.ReadS,
  ) where
class Read a where {readsPrec :: Int -> ReadS a; readList :: ReadS [a]; readPrec :: Text.ParserCombinators.ReadPrec.ReadPrec a; readListPrec :: Text.ParserCombinators.ReadPrec.ReadPrec [a]}	-- Read readsPrec readList readPrec readListPrec
choose :: forall a. [(String, Text.ParserCombinators.ReadPrec.ReadPrec a)] -> Text.ParserCombinators.ReadPrec.ReadPrec a
expectP :: Text.Read.Lex.Lexeme -> Text.ParserCombinators.ReadPrec.ReadPrec ()
lex :: ReadS String
lexDigits :: ReadS String
lexLitChar :: ReadS String
lexP :: Text.ParserCombinators.ReadPrec.ReadPrec Text.Read.Lex.Lexeme
list :: forall a. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec [a]
paren :: forall a. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec a
parens :: forall a. Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec a
readField :: forall a. String -> Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec a
readFieldHash :: forall a. String -> Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec a
readListDefault :: forall a. Read a => ReadS [a]
readListPrecDefault :: forall a. Read a => Text.ParserCombinators.ReadPrec.ReadPrec [a]
readLitChar :: ReadS Char
readNumber :: forall a. Num a => (Text.Read.Lex.Lexeme -> Text.ParserCombinators.ReadPrec.ReadPrec a) -> Text.ParserCombinators.ReadPrec.ReadPrec a
readParen :: forall a. Bool -> ReadS a -> ReadS a
readSymField :: forall a. String -> Text.ParserCombinators.ReadPrec.ReadPrec a -> Text.ParserCombinators.ReadPrec.ReadPrec a
instance Read ()	--; Read _
instance forall a b. (Read a, Read b) => Read (a, b)	--; Read _
instance forall a b c. (Read a, Read b, Read c) => Read (a, b, c)	--; Read _
instance forall a b c d. (Read a, Read b, Read c, Read d) => Read (a, b, c, d)	--; Read (,,,)
instance forall a b c d e. (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e)	--; Read (,,,,)
instance forall a b c d e f. (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f)	--; Read (,,,,,)
instance forall a b c d e f g. (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g)	--; Read (,,,,,,)
instance forall a b c d e f g h. (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) => Read (a, b, c, d, e, f, g, h)	--; Read (,,,,,,,)
instance forall a b c d e f g h i. (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i) => Read (a, b, c, d, e, f, g, h, i)	--; Read (,,,,,,,,)
instance forall a b c d e f g h i j. (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j) => Read (a, b, c, d, e, f, g, h, i, j)	--; Read (,,,,,,,,,)
instance forall a b c d e f g h i j k. (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k) => Read (a, b, c, d, e, f, g, h, i, j, k)	--; Read (,,,,,,,,,,)
instance forall a b c d e f g h i j k l. (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l) => Read (a, b, c, d, e, f, g, h, i, j, k, l)	--; Read (,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m. (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m) => Read (a, b, c, d, e, f, g, h, i, j, k, l, m)	--; Read (,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n. (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m, Read n) => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n)	--; Read (,,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n o. (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m, Read n, Read o) => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)	--; Read (,,,,,,,,,,,,,,)
instance forall a b. (GHC.Ix.Ix a, Read a, Read b) => Read (GHC.Arr.Array a b)	--; Read Array
instance Read Bool	--; Read Bool
instance Read Char	--; Read Char
instance Read Double	--; Read Double
instance Read Float	--; Read Float
instance Read GHC.Unicode.GeneralCategory	--; Read GeneralCategory
instance Read Int	--; Read Int
instance Read Integer	--; Read Integer
instance Read Text.Read.Lex.Lexeme	--; Read Lexeme
instance forall a. Read a => Read (Maybe a)	--; Read Maybe
instance Read GHC.Num.Natural.Natural	--; Read Natural
instance forall a. Read a => Read (GHC.Base.NonEmpty a)	--; Read NonEmpty
instance Read Ordering	--; Read Ordering
instance forall a. (Integral a, Read a) => Read (GHC.Real.Ratio a)	--; Read Ratio
instance forall a. Read a => Read (GHC.Tuple.Solo a)	--; Read Solo
instance Read Word	--; Read Word
instance Read GHC.Word.Word16	--; Read Word16
instance Read GHC.Word.Word32	--; Read Word32
instance Read GHC.Word.Word64	--; Read Word64
instance Read GHC.Word.Word8	--; Read Word8
instance forall a. Read a => Read [a]	--; Read _
