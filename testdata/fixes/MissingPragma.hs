-- args: --dialect modern
module MissingPragma where

describe = \case { True -> "yes"; False -> "no" }
