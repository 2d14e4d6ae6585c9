module UnclosedString where

greeting = "hello
poem = "two
        lines"
