-- args: --dialect haskell98
addLists x = [x] + [x]
