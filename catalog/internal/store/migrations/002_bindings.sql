-- Named bindings.
SELECT 1
