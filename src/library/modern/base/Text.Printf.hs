module Text.Printf (
  errorBadArgument,
  errorBadFormat,
  errorMissingArgument,
  errorShortFormat,
  formatChar,
  formatInt,
  formatInteger,
  formatRealFloat,
  formatString,
  hPrintf,
  perror,
  printf,
  vFmt,
  FieldFormat (FieldFormat, fmtAdjust, fmtAlternate, fmtChar, fmtModifiers, fmtPrecision, fmtSign, fmtWidth),
  FieldFormatter,
  FormatAdjustment (LeftAdjust, ZeroPad),
  FormatParse (FormatParse, fpChar, fpModifiers, fpRest),
  FormatSign (SignPlus, SignSpace),
  HPrintfType,
  IsChar (fromChar, toChar),
  ModifierParser,
  PrintfArg (formatArg, parseFormat),
  PrintfType,
  ) where
data FieldFormat = FieldFormat {fmtWidth :: Maybe Int, fmtPrecision :: Maybe Int, fmtAdjust :: Maybe FormatAdjustment, fmtSign :: Maybe FormatSign, fmtAlternate :: Bool, fmtModifiers :: String, fmtChar :: Char}	-- FieldFormat FieldFormat fmtWidth fmtPrecision fmtAdjust fmtSign fmtAlternate fmtModifiers fmtChar
type FieldFormatter = FieldFormat -> ShowS	-- FieldFormatter
data FormatAdjustment = LeftAdjust | ZeroPad	-- FormatAdjustment LeftAdjust ZeroPad
data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}	-- FormatParse FormatParse fpModifiers fpChar fpRest
data FormatSign = SignPlus | SignSpace	-- FormatSign SignPlus SignSpace
class HPrintfType t where {hspr :: GHC.IO.Handle.Types.Handle -> String -> [UPrintf] -> t}	-- HPrintfType hspr
class IsChar c where {toChar :: c -> Char; fromChar :: Char -> c}	-- IsChar toChar fromChar
type ModifierParser = String -> FormatParse	-- ModifierParser
class PrintfArg a where {formatArg :: a -> FieldFormatter; parseFormat :: a -> ModifierParser}	-- PrintfArg formatArg parseFormat
class PrintfType t where {spr :: String -> [UPrintf] -> t}	-- PrintfType spr
type UPrintf = (ModifierParser, FieldFormatter)	-- UPrintf
errorBadArgument :: forall a. a
errorBadFormat :: forall a. Char -> a
errorMissingArgument :: forall a. a
errorShortFormat :: forall a. a
formatChar :: Char -> FieldFormatter
formatInt :: forall a. (Integral a, Bounded a) => a -> FieldFormatter
formatInteger :: Integer -> FieldFormatter
formatRealFloat :: forall a. RealFloat a => a -> FieldFormatter
formatString :: forall a. IsChar a => [a] -> FieldFormatter
hPrintf :: forall r. HPrintfType r => GHC.IO.Handle.Types.Handle -> String -> r
perror :: forall a. String -> a
printf :: forall r. PrintfType r => String -> r
vFmt :: Char -> FieldFormat -> FieldFormat
instance forall a r. (PrintfArg a, HPrintfType r) => HPrintfType (a -> r)	--; HPrintfType _
instance forall a. (a ~ ()) => HPrintfType (IO a)	--; HPrintfType IO
instance IsChar Char	--; IsChar Char
instance PrintfArg Char	--; PrintfArg Char
instance PrintfArg Double	--; PrintfArg Double
instance PrintfArg Float	--; PrintfArg Float
instance PrintfArg Int	--; PrintfArg Int
instance PrintfArg GHC.Int.Int16	--; PrintfArg Int16
instance PrintfArg GHC.Int.Int32	--; PrintfArg Int32
instance PrintfArg GHC.Int.Int64	--; PrintfArg Int64
instance PrintfArg GHC.Int.Int8	--; PrintfArg Int8
instance PrintfArg Integer	--; PrintfArg Integer
instance PrintfArg GHC.Num.Natural.Natural	--; PrintfArg Natural
instance PrintfArg Word	--; PrintfArg Word
instance PrintfArg GHC.Word.Word16	--; PrintfArg Word16
instance PrintfArg GHC.Word.Word32	--; PrintfArg Word32
instance PrintfArg GHC.Word.Word64	--; PrintfArg Word64
instance PrintfArg GHC.Word.Word8	--; PrintfArg Word8
instance forall c. IsChar c => PrintfArg [c]	--; PrintfArg _
instance forall a r. (PrintfArg a, PrintfType r) => PrintfType (a -> r)	--; PrintfType _
instance forall a. (a ~ ()) => PrintfType (IO a)	--; PrintfType IO
instance forall c. IsChar c => PrintfType [c]	--; PrintfType _
