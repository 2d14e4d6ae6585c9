module BareExpression where

print "hello"

greeting = "hello"
