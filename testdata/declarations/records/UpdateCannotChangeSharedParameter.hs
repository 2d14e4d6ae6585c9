data Span a = Span { from :: a, to :: a }
wrong = (Span 'a' 'z') { to = True }
