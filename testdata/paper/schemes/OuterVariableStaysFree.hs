label tag = let attach x = (tag, x) in (attach 'a', attach "b")
