<PAMDataset>
  <PAMRasterBand band="1">
    <CategoryNames>
      <Category></Category>
      <Category>heath</Category>
      <Category>wood</Category>
      <Category>bog</Category>
      <Category>field</Category>
      <Category>town</Category>
    </CategoryNames>
  </PAMRasterBand>
</PAMDataset>
