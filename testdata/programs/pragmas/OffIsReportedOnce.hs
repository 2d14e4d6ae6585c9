-- args: --dialect haskell98
withUnit = (, ())
withTrue = (, True)
withChar = ('c', )
