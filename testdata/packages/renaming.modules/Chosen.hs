import "containers" Data.Set (singleton)
import "names" Data.Set (own)
both = singleton own
main = return () :: IO ()
