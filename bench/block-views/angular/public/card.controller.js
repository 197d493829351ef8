angular.module('umbraco').controller('Bench.Card', function ($scope) {
  $scope.price = () => Number($scope.block.data.price).toFixed(2);
});
