-- Lists the lines on which each word of a text stands.
module Concordance where

import Data.Char (isAlpha, toLower)
import Data.List (intersperse, nub)

data Tree key value = Leaf | Node (Tree key value) key value (Tree key value)

insertWith :: Ord k => (v -> v -> v) -> k -> v -> Tree k v -> Tree k v
insertWith _ key value Leaf = Node Leaf key value Leaf
insertWith merge key value (Node left here old right) = case compare key here of
  LT -> Node (insertWith merge key value left) here old right
  EQ -> Node left here (merge old value) right
  GT -> Node left here old (insertWith merge key value right)

search :: Ord k => k -> Tree k v -> Maybe v
search _ Leaf = Nothing
search key (Node left here value right)
  | key < here = search key left
  | key > here = search key right
  | otherwise = Just value

entries :: Tree k v -> [(k, v)]
entries Leaf = []
entries (Node left key value right) = entries left ++ (key, value) : entries right

normalise :: String -> [String]
normalise line = words (map letter line)
  where letter c = if isAlpha c || c == '-' then toLower c else ' '

index :: String -> Tree String [Int]
index text = foldl add Leaf [(word, n) | (n, line) <- zip [1 ..] (lines text), word <- normalise line]
  where add tree (word, n) = insertWith (++) word [n] tree

padded :: Int -> String -> String
padded width text = text ++ replicate (width - length text) '.'

listing :: (Eq a, Show a) => [a] -> String
listing items = concat (intersperse "," (map show (nub items)))

occurs :: Eq a => a -> [a] -> Int
occurs item items = length (filter (== item) items)

report :: String -> String
report text = unlines (heading : map row (entries (index text)))
  where
    heading = padded 16 "word" ++ ' ' : "lines"
    row (word, numbers) = padded 16 word ++ " " ++ listing numbers

main :: IO ()
main = do
  text <- getContents
  putStr (report text)
  putStrLn (show (occurs '?' text) ++ " questions")
