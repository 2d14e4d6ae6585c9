-- The name chooses the dialect, and the error is then one of that dialect.
greeting = "hello" <> True
