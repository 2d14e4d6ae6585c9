module User where
import Lenses
import Lexer
-- What the tools would have made causes no error, and a mistake of its own still does.
tokens = alexScanTokens (show (Point 2)) x
wrong = not (Point 3)
