module Text.Parsec.Error (
  addErrorMessage,
  errorIsUnknown,
  errorMessages,
  errorPos,
  mergeError,
  messageString,
  newErrorMessage,
  newErrorUnknown,
  setErrorMessage,
  setErrorPos,
  showErrorMessages,
  Message (Expect, Message, SysUnExpect, UnExpect),
  ParseError,
  ) where
data Message = SysUnExpect !String | UnExpect !String | Expect !String | Message !String	-- Message SysUnExpect UnExpect Expect Message
data ParseError = ParseError !Text.Parsec.Pos.SourcePos [Message]	-- ParseError ParseError
addErrorMessage :: Message -> ParseError -> ParseError
errorIsUnknown :: ParseError -> Bool
errorMessages :: ParseError -> [Message]
errorPos :: ParseError -> Text.Parsec.Pos.SourcePos
mergeError :: ParseError -> ParseError -> ParseError
messageString :: Message -> String
newErrorMessage :: Message -> Text.Parsec.Pos.SourcePos -> ParseError
newErrorUnknown :: Text.Parsec.Pos.SourcePos -> ParseError
setErrorMessage :: Message -> ParseError -> ParseError
setErrorPos :: Text.Parsec.Pos.SourcePos -> ParseError -> ParseError
showErrorMessages :: String -> String -> String -> String -> String -> [Message] -> String
instance Enum Message	--; Enum Message
instance Eq Message	--; Eq Message
instance Eq ParseError	--; Eq ParseError
instance Ord Message	--; Ord Message
instance Show ParseError	--; Show ParseError
