import qualified Bag
import qualified Dictionary
import qualified Part
import qualified Piece
same = [Part.Part, Piece.Part]
keys = Dictionary.keysSet (Dictionary.singleton 'k' ()) `Bag.union` Bag.empty
main = return () :: IO ()
