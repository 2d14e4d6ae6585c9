withUnit = (, ())
withTrue = (, True)
withChar = ('c', )
