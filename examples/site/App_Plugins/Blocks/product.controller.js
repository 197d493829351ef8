angular.module('umbraco').controller('Bakery.ProductController', function ($scope, entityResource) {
  $scope.$watch('block.data.page', function (udi) {
    $scope.page = null;
    if (!udi) return;
    entityResource.getById(udi, 'Document').then(function (page) {
      $scope.page = page;
    });
  });
});
