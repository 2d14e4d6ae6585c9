An import may lead to a literate file.

> module Shapes.Type where
> data Shape = Square Double
> unit = Square 1
