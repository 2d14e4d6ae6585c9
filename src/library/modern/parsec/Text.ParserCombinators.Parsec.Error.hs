module Text.ParserCombinators.Parsec.Error (
  Text.Parsec.Error.addErrorMessage,
  Text.Parsec.Error.errorIsUnknown,
  Text.Parsec.Error.errorMessages,
  Text.Parsec.Error.errorPos,
  Text.Parsec.Error.mergeError,
  Text.Parsec.Error.messageString,
  Text.Parsec.Error.newErrorMessage,
  Text.Parsec.Error.newErrorUnknown,
  Text.Parsec.Error.setErrorMessage,
  Text.Parsec.Error.setErrorPos,
  Text.Parsec.Error.showErrorMessages,
  messageCompare,
  messageEq,
  Text.Parsec.Error.Message (Expect, Message, SysUnExpect, UnExpect),
  Text.Parsec.Error.ParseError,
  ) where
messageCompare :: Text.Parsec.Error.Message -> Text.Parsec.Error.Message -> Ordering
messageEq :: Text.Parsec.Error.Message -> Text.Parsec.Error.Message -> Bool
