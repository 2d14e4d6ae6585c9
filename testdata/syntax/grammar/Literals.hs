module Literals where

integers = [0, 007, 0x1F, 0XaB, 0o17, 0O7]
fractions = [1.5, 1e3, 1.5E-3, 2e+2, 1e999999999999]
characters = ['a', '\'', '"', '\\', '\n', '\^A', '\DEL', '\1114111', '\x41', '\o101', 'é']
strings = ["", "\SOH\SO\&H", "\"quoted\"", "a gap \
           \closed"]
notFractional = [1..3]
