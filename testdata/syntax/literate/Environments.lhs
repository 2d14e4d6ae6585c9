\documentclass{article}
The next line needs no blank line before it.
\begin{code}
module Environments where
twice f = f . f
\end{code}
Nor does this one.
