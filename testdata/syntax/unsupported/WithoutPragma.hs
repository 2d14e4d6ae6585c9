-- args: --dialect modern
module WithoutPragma where

page = [html|<p>a, b</p>|]
