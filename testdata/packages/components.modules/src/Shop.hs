module Shop where
import qualified Data.Map as Map
import Money
total = \case
  [] -> Cents 0
  Cents n : rest -> let Cents m = total rest in Cents (n + m)
cheapest prices = Cents 0 `max` minimum (Map.elems prices)
