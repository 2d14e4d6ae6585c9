Naïve prose before the code moves no position.

> wrong = not "é"
