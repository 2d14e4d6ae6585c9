-- > type 'map label'
-- > type 'Node 1' --format json
-- > kind Rose
-- > kind Container
-- > kind 'Rose Int' --format json
-- > type 'traverse label'
-- > type 'lable Leaf'
-- > type 'label ('
-- > kind 'Rose Rose'
module Rose (Rose) where
data Rose a = Node { label :: a, children :: [Rose a] }
class Container f where
  emptied :: f a -> f b
