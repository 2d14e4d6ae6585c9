module MalformedCharacter where

word = 'hello'
nothing = ''
