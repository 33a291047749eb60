dependencies:
  - name: kettle
