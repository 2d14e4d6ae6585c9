\begin{code}
unit = ()
