-- Reads, evaluates and prints arithmetic.
module Calculator where

import Data.Char (isAlpha, isDigit, isSpace)

data Token = Number Int | Name String | Symbol Char deriving (Eq, Show)

data Term = Constant Int | Variable String | Binary Char Term Term

tokenise :: String -> [Token]
tokenise [] = []
tokenise text@(c:rest)
  | isSpace c = tokenise rest
  | isDigit c = let (digits, more) = span isDigit text in Number (read digits) : tokenise more
  | isAlpha c = let (letters, more) = span isAlpha text in Name letters : tokenise more
  | otherwise = Symbol c : tokenise rest

type Parser a = [Token] -> Maybe (a, [Token])

chain :: String -> Parser Term -> Parser Term
chain symbols operand tokens = operand tokens >>= continue
  where
    continue (left, Symbol c : rest) | elem c symbols = do
      (right, more) <- operand rest
      continue (Binary c left right, more)
    continue done = Just done

sums, atom :: Parser Term
sums = chain "+-" (chain "*" atom)
atom (Number n : rest) = Just (Constant n, rest)
atom (Name name : rest) = Just (Variable name, rest)
atom (Symbol '(' : rest) = case sums rest of
  Just (term, Symbol ')' : more) -> Just (term, more)
  _ -> Nothing
atom _ = Nothing

operation :: Num a => Char -> a -> a -> a
operation '+' = (+)
operation '-' = (-)
operation _ = (*)

evaluate :: Num a => [(String, a)] -> Term -> Either String a
evaluate _ (Constant n) = Right (fromIntegral n)
evaluate table (Variable name) = maybe (Left ("unknown: " ++ name)) Right (lookup name table)
evaluate table (Binary c left right) = case (evaluate table left, evaluate table right) of
  (Right x, Right y) -> Right (operation c x y)
  (Left problem, _) -> Left problem
  (_, problem) -> problem

render (Constant n) = show n
render (Variable name) = name
render (Binary c left right) = "(" ++ render left ++ ' ' : c : ' ' : render right ++ ")"

answer :: (Num a, Show a) => [(String, a)] -> String -> String
answer table line = case sums (tokenise line) of
  Just (term, []) -> render term ++ " = " ++ either id show (evaluate table term)
  _ -> "cannot read " ++ take 20 line
