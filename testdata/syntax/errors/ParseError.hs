-- Each declaration is one error, and the uses of what they define are none.
module ParseError where

data colour = Red | Green
data Tree = Leaf | node Tree Tree

sign x = if x < 0 then -1
name n = case n of 1 = "one"
stray = length "abc")
keyword class = 1
compared x = x = 1
lets = (let a = 1, 2)

uses = (Leaf, sign, name, stray, keyword)
