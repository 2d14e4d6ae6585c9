> unit = ()

\end{code}
