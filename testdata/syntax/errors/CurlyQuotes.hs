module CurlyQuotes where

greeting = “hello”
initial = ‘h’
halfMended = "hello”
quoted = "“inside a string they are fine”"
