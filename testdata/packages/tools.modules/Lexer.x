{
module Lexer where
}
