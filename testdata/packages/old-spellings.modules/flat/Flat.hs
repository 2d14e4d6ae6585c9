module Flat where
greeting = "hello"
